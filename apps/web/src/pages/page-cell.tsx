import type { VNode } from 'preact';
import { Icon } from '../icon.js';
import type { Outline } from '../link.js';
import { PageImage } from '../pdf/page-image.js';
import type { Pictures } from '../pdf/use-pictures.js';
import type { Grid } from './use-grid.js';

interface Props {
  readonly grid: Grid;
  readonly cell: number;
  readonly page: number;
  readonly outline: Outline;
  readonly pictures: Pictures | undefined;
  /** Where the page stands in the output. */
  readonly places: readonly number[];
  readonly isSelected: boolean;
  readonly isActive: boolean;
  readonly onClick: (event: MouseEvent) => void;
  readonly onPreview: () => void;
  /** Given where the cell can be dragged. */
  readonly onPointerDown?: (event: PointerEvent) => void;
}

const MAX_PLACES_SHOWN = 3;

/** The page's printed label, where that says more than its number. */
export function labelOf(page: number, { labels }: Outline): string | undefined {
  const label = labels?.[page - 1];
  return label === '' || label === `${page}` ? undefined : label;
}

export function PageCell(props: Props): VNode {
  const { grid, cell, page, pictures, places, onPointerDown } = props;
  const label = labelOf(page, props.outline);
  const more = places.length - MAX_PLACES_SHOWN;
  const placesText = places.slice(0, MAX_PLACES_SHOWN).join(', ') + (more > 0 ? ` +${more}` : '');
  const name = [`Page ${page}`, label && `labelled ${label}`, placesText && `output place ${placesText}`];
  return (
    <div
      id={`cell-${cell}`}
      class={props.isActive ? 'cell active' : 'cell'}
      role="option"
      aria-selected={props.isSelected}
      aria-posinset={cell}
      aria-setsize={grid.layout.count}
      style={grid.styleOf(cell)}
      onClick={props.onClick}
      onPointerDown={onPointerDown}
    >
      <span class="spoken">{name.filter(Boolean).join(', ')}</span>
      <div class="paper" aria-hidden="true">
        <PageImage page={page} name={label ?? `${page}`} pictures={pictures} room={grid.layout.paper} />
        {places.length > 0 && <span class="places">{placesText}</span>}
      </div>
      {/* An option cannot hold buttons. The keys and the toolbar do what these two do. */}
      <div class="caption" aria-hidden="true">
        <span class={onPointerDown ? 'tool grip' : 'tool'}>{onPointerDown && <Icon name="grip" />}</span>
        <span class="number">
          <b>{page}</b>
          {label !== undefined && <bdi title={`Labelled ${label}`}>({label})</bdi>}
        </span>
        <span
          class="tool magnifier"
          title="Preview"
          onClick={(event) => {
            event.stopPropagation();
            props.onPreview();
          }}
        >
          <Icon name="zoom" />
        </span>
      </div>
    </div>
  );
}

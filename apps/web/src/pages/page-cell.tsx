import type { CSSProperties, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { DrawThumbnail } from '../pdf/thumbnails.js';

interface Props {
  readonly page: number;
  readonly pageCount: number;
  readonly label: string | undefined;
  readonly places: readonly number[];
  readonly isActive: boolean;
  readonly style: CSSProperties;
  readonly draw: DrawThumbnail | undefined;
  readonly onClick: (event: MouseEvent) => void;
}

const MAX_PLACES_SHOWN = 3;

function Thumbnail({ page, draw }: { readonly page: number; readonly draw: DrawThumbnail }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => draw(page, canvas.current!), [page, draw]);
  return <canvas ref={canvas} width={0} height={0} />;
}

export function PageCell({ page, pageCount, label, places, isActive, style, draw, onClick }: Props): VNode {
  const more = places.length - MAX_PLACES_SHOWN;
  const placesText = places.slice(0, MAX_PLACES_SHOWN).join(', ') + (more > 0 ? ` +${more}` : '');
  const name = [`Page ${page}`, label && `labelled ${label}`, placesText && `output place ${placesText}`];
  return (
    <div
      id={`page-${page}`}
      class={isActive ? 'cell active' : 'cell'}
      role="option"
      aria-selected={places.length > 0}
      aria-posinset={page}
      aria-setsize={pageCount}
      style={style}
      onClick={onClick}
    >
      <span class="spoken">{name.filter(Boolean).join(', ')}</span>
      <div class="paper" aria-hidden="true">
        {draw ? <Thumbnail page={page} draw={draw} /> : <bdi>{label ?? page}</bdi>}
        {places.length > 0 && <span class="places">{placesText}</span>}
      </div>
      <div class="caption" aria-hidden="true">
        {label !== undefined && <bdi title={label}>{label}</bdi>}
        <span>#{page}</span>
      </div>
    </div>
  );
}

import type { VNode } from 'preact';
import { Action } from './action.js';
import { Icon } from './icon.js';
import type { Steps } from './use-history.js';

export function HistoryButtons({ undo, redo }: Steps): VNode {
  return (
    <div class="actions history" role="group" aria-label="History">
      <Action run={undo} title="Undo (Ctrl+Z)">
        <Icon name="undo" label="Undo" />
      </Action>
      <Action run={redo} title="Redo (Ctrl+Shift+Z)">
        <Icon name="redo" label="Redo" />
      </Action>
    </div>
  );
}

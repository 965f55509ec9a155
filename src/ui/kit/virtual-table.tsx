import {
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { ROW_HEIGHT, rowWindow } from './row-window';
import { useSize } from './use-size';
import styles from './virtual-table.module.css';

export interface Column {
  id: string;
  title: ReactNode;
  /** The least width in pixels. Spare room is shared in proportion. */
  width: number;
  align?: 'left' | 'right';
}

interface VirtualTableProps {
  label: string;
  columns: readonly Column[];
  count: number;
  /** One node per column. Called only for rows in view. */
  cells(row: number): ReactNode[];
  /** Marked, and scrolled into view when it changes. */
  current?: number;
  /** False leaves the scrolling to the user. */
  follow?: boolean;
  /** A click, or the up and down keys. */
  onPick?(row: number): void;
}

/** A table of any length that fills its flex column, with only the rows in view in the page. */
export function VirtualTable({
  label,
  columns,
  count,
  cells,
  current = -1,
  follow = true,
  onPick,
}: VirtualTableProps) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const viewHeight = Math.max(0, useSize(scroller).height - ROW_HEIGHT);
  const [scrollTop, setScrollTop] = useState(0);
  const rows = rowWindow(count, viewHeight);
  const { first, end, offset } = rows.at(scrollTop);

  const reveal = useEffectEvent((row: number) => {
    const top = rows.reveal(row, scrollTop);
    if (top === scrollTop) return;
    scroller.current?.scrollTo({ top });
    setScrollTop(top);
  });
  useLayoutEffect(() => {
    if (follow && current >= 0 && viewHeight > 0) reveal(current);
  }, [current, follow, viewHeight]);

  function pickByKey(event: KeyboardEvent) {
    const page = Math.floor(viewHeight / ROW_HEIGHT);
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[event.key];
    if (!move || !onPick || count === 0) return;
    event.preventDefault();
    onPick(Math.max(0, Math.min(count - 1, current + move)));
  }

  const layout = {
    gridTemplateColumns: columns.map(({ width }) => `minmax(${width}px, ${width}fr)`).join(' '),
    minWidth: columns.reduce((sum, { width }) => sum + width, 0),
  };
  return (
    <div
      ref={scroller}
      className={styles.table}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-activedescendant={current >= first && current < end ? `${id}-${current}` : undefined}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={pickByKey}
    >
      <div className={styles.head} style={layout} role="row" aria-rowindex={1}>
        {columns.map((column) => (
          <div key={column.id} role="columnheader" style={{ textAlign: column.align }}>
            {column.title}
          </div>
        ))}
      </div>
      <div className={styles.body} style={{ height: rows.height, minWidth: layout.minWidth }} role="rowgroup">
        {Array.from({ length: end - first }, (_, index) => first + index).map((row) => (
          <div
            key={row}
            id={`${id}-${row}`}
            className={onPick ? styles.pickable : styles.row}
            style={{ ...layout, top: offset + (row - first) * ROW_HEIGHT }}
            role="row"
            aria-rowindex={row + 2}
            aria-selected={row === current}
            onClick={() => onPick?.(row)}
          >
            {cells(row).map((cell, index) => (
              <div key={columns[index]?.id} role="gridcell" style={{ textAlign: columns[index]?.align }}>
                {cell}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

import { ChevronDown, ChevronRight, TriangleAlert } from 'lucide-react';
import { Fragment, memo, useLayoutEffect, type KeyboardEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import styles from './metadata.module.css';
import { toggleExpanded, useRows, useTableView, type ListName } from './table-store';

/** A longer value wraps, rather than cut its name short. */
const LONG_VALUE = 20;

const elementId = (list: ListName, id: string) => `metadata-${list}-${id}`;

function choose(list: ListName, id: string): void {
  const row = useRows.getState()[list].get(id);
  const { chosen } = useTableView.getState();
  const again = chosen?.list === list && chosen.id === id;
  if (row?.expanded !== undefined) toggleExpanded(row.key);
  useTableView.setState({ chosen: again && row?.expanded === undefined ? null : { list, id } });
}

/** Renders only when something that it shows has changed. */
const ItemRow = memo(function ItemRow({ list, id, chosen }: { list: ListName; id: string; chosen: boolean }) {
  const row = useRows(
    useShallow((rows) => {
      const found = rows[list].get(id);
      if (!found) return null;
      const { name, value, grid, age, changed, flaw, expanded, tag, supersededBy, path } = found;
      return {
        name,
        value,
        grid,
        age,
        changed,
        flaw,
        expanded,
        tag,
        supersededBy,
        level: list === 'all' ? path.length : 1,
      };
    }),
  );
  if (!row) return null;
  const Chevron = row.expanded ? ChevronDown : ChevronRight;
  return (
    <div
      id={elementId(list, id)}
      className={styles.row}
      style={{ paddingLeft: (row.level - 1) * 12 }}
      role="row"
      aria-level={row.level}
      aria-expanded={row.expanded}
      aria-selected={chosen}
      data-long={row.value.length > LONG_VALUE || undefined}
      data-changed={row.changed || undefined}
      data-superseded={row.supersededBy}
      data-flagged={row.flaw ? true : undefined}
      onClick={() => choose(list, id)}
    >
      <span role="gridcell" className={styles.tag}>
        {row.tag}{' '}
      </span>
      <span role="gridcell" className={styles.name} title={row.name}>
        {row.name}{' '}
      </span>
      <span role="gridcell" className={styles.value} title={row.flaw ?? undefined}>
        {row.flaw && <TriangleAlert role="img" aria-label="Flagged" />}
        <bdi>{row.value}</bdi> {row.age && <small>{row.age} ago </small>}
        {row.supersededBy && <small>· see tag {row.supersededBy} </small>}
        {row.grid && <span>{row.grid} </span>}
        {row.expanded !== undefined && <Chevron aria-hidden />}
      </span>
    </div>
  );
});

export function RowList({ list, label }: { list: ListName; label: string }) {
  const ids = useRows(useShallow((rows) => [...rows[list].keys()]));
  const headings = useRows(useShallow((rows) => rows.headings));
  const chosen = useTableView((view) => (view.chosen?.list === list ? view.chosen.id : null));
  const at = chosen === null ? -1 : ids.indexOf(chosen);
  // The details that open beneath the table may cover the very row that was clicked.
  useLayoutEffect(() => {
    if (chosen !== null)
      document.getElementById(elementId(list, chosen))?.scrollIntoView({ block: 'nearest' });
  }, [list, chosen]);
  if (ids.length === 0) return null;

  function navigate(event: KeyboardEvent) {
    const row = chosen === null ? undefined : useRows.getState()[list].get(chosen);
    const target = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: ids.length - 1 }[event.key];
    const id = target === undefined ? undefined : ids[Math.max(0, target)];
    const toggles = ['Enter', row?.expanded ? 'ArrowLeft' : 'ArrowRight'].includes(event.key);
    if (id !== undefined) useTableView.setState({ chosen: { list, id } });
    else if (toggles && row?.expanded !== undefined) toggleExpanded(row.key);
    else return;
    event.preventDefault();
  }

  return (
    <div
      role="treegrid"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={at >= 0 ? elementId(list, ids[at]!) : undefined}
      onKeyDown={navigate}
    >
      {ids.map((id, index) => {
        const heading = list === 'pinned' ? index === 0 && 'Pinned' : headings.get(id);
        return (
          <Fragment key={id}>
            {heading && (
              <div role="row" className={styles.heading}>
                <span role="rowheader">{heading} </span>
              </div>
            )}
            <ItemRow list={list} id={id} chosen={id === chosen} />
          </Fragment>
        );
      })}
    </div>
  );
}

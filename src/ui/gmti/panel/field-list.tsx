import { describeValue } from '../../../formats/gmti/describe';
import type { Field, Fields } from '../../../formats/gmti/layout';
import { Section } from '../../kit/panel';
import { Value, ValueList } from '../../kit/value-list';

interface FieldListProps {
  title: string;
  table: readonly Field[];
  values: Fields;
  header: Fields;
}

/** The fields that were sent, in the order of the standard's table. */
export function FieldList({ title, table, values, header }: FieldListProps) {
  return (
    <Section title={title}>
      <ValueList>
        {table
          .filter(({ id }) => id in values)
          .map((field) => (
            <Value key={field.id} name={`${field.name} (${field.id})`}>
              {describeValue(field, values[field.id]!, header)}
            </Value>
          ))}
      </ValueList>
    </Section>
  );
}

import type { FieldProps } from '../ui/fields';
import type { Draft } from './draft';

export interface Form {
  draft: Draft;
  setDraft: (draft: Draft) => void;
  /** The first fault at or below a path such as "radios.0.name". */
  faultAt: (path: string, isExact?: boolean) => string | undefined;
}

type TextKey<Item> = { [Key in keyof Item]: string extends Item[Key] ? Key : never }[keyof Item] & string;

/** Binds fields to one part of the draft, which the server knows as `at`. */
export function binder<Item>({ faultAt }: Form, item: Item, at: string, onChange: (item: Item) => void) {
  return (key: TextKey<Item>, label: string, path: string = key): FieldProps => ({
    label,
    value: item[key] as string,
    error: faultAt(at ? `${at}.${path}` : path),
    onChange: (text) => onChange({ ...item, [key]: text }),
  });
}

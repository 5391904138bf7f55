import { flatten, type Contents, type Folder, type Note } from './note.js';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const byId = (notes: readonly Note[]): Map<string, Note> =>
  new Map(notes.map((note) => [note.id, note]));

/** A change wins over a deletion, and a note that both have changed is kept twice. */
function mergeNote(base?: Note, ours?: Note, theirs?: Note): Note[] {
  if (isSame(ours, base)) return theirs ? [theirs] : [];
  if (isSame(theirs, base) || isSame(theirs, ours)) return ours ? [ours] : [];
  if (ours && theirs) return [ours, { ...theirs, id: `${theirs.id}-${theirs.edited}` }];
  return [(ours ?? theirs) as Note];
}

/** Where both have changed the folders, ours stay as they are and their new ones follow. */
function mergeFolders(base: Contents, ours: Contents, theirs: Contents): readonly Folder[] {
  if (isSame(ours.folders, base.folders)) return theirs.folders;
  const known = new Set(flatten([...base.folders, ...ours.folders]).map(({ id }) => id));
  const added = flatten(theirs.folders).filter(({ id }) => !known.has(id));
  return [...ours.folders, ...added.map((folder) => ({ ...folder, children: [] }))];
}

/** Joins what this tab and another have each made of the same contents. */
export function merge(base: Contents, ours: Contents, theirs: Contents): Contents {
  const [old, own, other] = [base, ours, theirs].map(({ notes }) => byId(notes));
  const notes = [...new Set([...other.keys(), ...own.keys()])].flatMap((id) =>
    mergeNote(old.get(id), own.get(id), other.get(id)),
  );
  return { folders: mergeFolders(base, ours, theirs), notes: [...byId(notes).values()] };
}

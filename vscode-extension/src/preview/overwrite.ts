import { messageOf } from "../../viewer/errors";

/** One file, on whichever file system. */
export interface FileAccess {
  /** As the user should read it. */
  path: string;
  /** Undefined if there is no such file. */
  read(): Promise<Uint8Array | undefined>;
  /** Writes into the file that is there, and does not put another in its place. */
  write(content: Uint8Array): Promise<void>;
  delete(): Promise<void>;
}

/**
 * Gives a file new content. Renaming a draft over it would lose its owner, mode and links, and VS
 * Code deletes the old file before it renames. So the content goes into a draft, which outlives
 * a crash, and then into the file itself. If that fails, the old content is put back.
 *
 * @param drafts the places to try for the draft, the best first
 */
export async function overwrite(
  file: FileAccess,
  content: Uint8Array,
  drafts: [FileAccess, ...FileAccess[]],
): Promise<void> {
  const old = await file.read();
  if (old === undefined) {
    await create([file], content);
    return;
  }
  const draft = await create(drafts, content);
  try {
    await file.write(content);
  } catch (error) {
    if (!(await putBack(file, old))) {
      const reason = messageOf(error);
      throw new Error(`${reason}. The new drawing is kept in ${draft.path}`, { cause: error });
    }
    await succeeds(draft.delete());
    throw error;
  }
  await succeeds(draft.delete());
}

/** Writes the first of these new files that can be written, and leaves no half of one behind. */
async function create(files: FileAccess[], content: Uint8Array): Promise<FileAccess> {
  let failure: unknown;
  for (const file of files) {
    try {
      await file.write(content);
      return file;
    } catch (error) {
      failure ??= error;
      // A link to a file that could not be made reads as no file, and must stay.
      if (await file.read().catch(() => undefined)) await succeeds(file.delete());
    }
  }
  throw failure;
}

/** Whether the file has its old content again. One that is read-only never lost it. */
async function putBack(file: FileAccess, old: Uint8Array): Promise<boolean> {
  const now = await file.read().catch(() => undefined);
  return (now !== undefined && Buffer.compare(now, old) === 0) || succeeds(file.write(old));
}

function succeeds(action: Promise<void>): Promise<boolean> {
  return action.then(
    () => true,
    () => false,
  );
}

import { describe, expect, test } from "vitest";
import { overwrite } from "../../vscode-extension/src/preview/overwrite";

/**
 * Exports "new" to a disk that holds `files`, and gives what it then holds. `faults` lists what
 * happens at each write of a file: "refused" leaves it alone, and "cut" ends halfway.
 */
async function exportTo(files, faults = {}) {
  const disk = { ...files };
  const [file, ...drafts] = ["a.svg", "beside", "elsewhere"].map((path) => ({
    path,
    read: async () => (path in disk ? Buffer.from(disk[path]) : undefined),
    delete: async () => void delete disk[path],
    async write(content) {
      const fault = faults[path]?.shift();
      if (fault !== "refused") disk[path] = String(content).slice(0, fault ? 1 : undefined);
      if (fault) throw new Error(fault);
    },
  }));
  const error = await overwrite(file, Buffer.from("new"), drafts).catch(({ message }) => message);
  return { disk, error };
}

describe("Export never loses both the old file and the new", () => {
  const old = { "a.svg": "old" };

  test.each([
    ["all goes well", {}, "new", undefined],
    ["the folder is read-only", { beside: ["refused"] }, "new", undefined],
    ["the file is read-only", { "a.svg": ["refused", "refused"] }, "old", "refused"],
    ["no draft fits", { beside: ["cut"], elsewhere: ["cut"] }, "old", "cut"],
    ["the disk fills up", { "a.svg": ["cut"] }, "old", "cut"],
  ])("when %s", async (_, faults, content, error) => {
    expect(await exportTo(old, faults)).toEqual({ disk: { "a.svg": content }, error });
  });

  test("when the old content cannot be put back", async () => {
    const { disk, error } = await exportTo(old, { "a.svg": ["cut", "cut"] });
    expect(disk.beside).toBe("new");
    expect(error).toBe("cut. The new drawing is kept in beside");
  });

  test("and leaves no half of a file that is new", async () => {
    expect(await exportTo({}, { "a.svg": ["cut"] })).toEqual({ disk: {}, error: "cut" });
  });
});

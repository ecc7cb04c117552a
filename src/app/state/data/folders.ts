// The Java files in a dropped folder.
import { isJavaFileName } from "../../../formats/java-files";

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const all: FileSystemEntry[] = [];
  // A reader gives a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return all;
    all.push(...batch);
  }
}

/** The Java files in and under these entries, each named by its path. Hidden ones are left out. */
export async function javaFilesIn(entries: readonly FileSystemEntry[]): Promise<File[]> {
  const found = entries.map(async (entry): Promise<File[]> => {
    if (entry.name.startsWith(".")) return [];
    if (entry.isDirectory) return javaFilesIn(await childrenOf(entry as FileSystemDirectoryEntry));
    if (!isJavaFileName(entry.name)) return [];
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [new File([file], entry.fullPath.slice(1))];
  });
  return (await Promise.all(found)).flat();
}

// Files that are chosen or dropped.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./controls";

/** A file, with its path inside what was dropped. */
export interface Dropped {
  path: string;
  file: File;
}

type Take = (files: Dropped[]) => unknown;

async function filesIn(entry: FileSystemEntry): Promise<Dropped[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath, file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const some = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const found = [];
  for (let entries = await some(); entries.length; entries = await some())
    for (const inner of entries) found.push(await filesIn(inner));
  return found.flat();
}

function byName(files: FileList | null): Dropped[] {
  return [...(files ?? [])].map((file) => ({ path: file.name, file }));
}

async function droppedFiles({ items, files }: DataTransfer): Promise<Dropped[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length ? (await Promise.all(entries.map(filesIn))).flat() : byName(files);
}

/** It opens the system's own dialog for files. */
export function FileButton({ label, take, several }: { label: string; take: Take; several?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  function chosen(picker: HTMLInputElement) {
    const files = byName(picker.files);
    picker.value = "";
    return files.length && take(files);
  }
  return (
    <span>
      <Button run={() => input.current?.click()}>{label}</Button>
      <input ref={input} type="file" multiple={several} hidden onChange={(event) => chosen(event.currentTarget)} />
    </span>
  );
}

export function DropZone({ words, take, children }: { words: string; take: Take; children: ComponentChildren }) {
  const [isOver, setIsOver] = useState(false);
  async function drop({ dataTransfer }: DragEvent) {
    setIsOver(false);
    const files = dataTransfer ? await droppedFiles(dataTransfer) : [];
    if (files.length) await take(files);
  }
  return (
    <div
      class={isOver ? "drop over" : "drop"}
      onDragOver={() => setIsOver(true)}
      onDragLeave={() => setIsOver(false)}
      onDrop={drop}
    >
      <strong>{words}</strong>
      <div class="row">{children}</div>
    </div>
  );
}

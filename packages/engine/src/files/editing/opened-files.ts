import type { Warn, Warning } from "../../locales/warnings.js";
import { type FileOpener, openFile } from "../sheets/open.js";
import type { Sheet } from "../sheets/sheet.js";
import type { InputFile } from "../types.js";
import { isSameFile } from "./draft.js";

interface Opened {
  readonly file: InputFile;
  readonly sheets: Promise<Sheet[]>;
  readonly warnings: readonly Warning[];
}

/** Unpacks a workbook once, also when its bytes come back as a copy from another thread. */
export class OpenedFiles {
  private kept: Opened[] = [];

  readonly open: FileOpener = async (file: InputFile, warn: Warn): Promise<Sheet[]> => {
    const opened = this.kept.find((other) => isSameFile(other.file, file)) ?? this.add(file);
    const sheets = await opened.sheets;
    for (const warning of opened.warnings) warn(warning);
    return sheets;
  };

  keepOnly(files: readonly InputFile[]): void {
    this.kept = this.kept.filter((opened) => files.some((file) => isSameFile(opened.file, file)));
  }

  private add(file: InputFile): Opened {
    const warnings: Warning[] = [];
    const opened = { file, warnings, sheets: openFile(file, (one) => void warnings.push(one)) };
    this.kept.push(opened);
    return opened;
  }
}

import { isInAppBrowser } from "@/lib/common/in-app-browser";
import { toast } from "@/lib/student/tab/dispatch";

// Safari reads the blob some time after the click.
const RELEASE_AFTER_MS = 60_000;

/** False in a browser that saves no file. The student is then shown the way out, and must not be told "Saved". */
export function download(fileName: string, content: BlobPart, type?: string): boolean {
  function save(): void {
    const url = URL.createObjectURL(new Blob([content], { type }));
    Object.assign(document.createElement("a"), { href: url, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(url), RELEASE_AFTER_MS);
  }

  if (!isInAppBrowser(navigator.userAgent)) {
    save();
    return true;
  }
  import("@/components/share/cannot-save-dialog").then(
    ({ showCannotSave }) => showCannotSave(save),
    () => toast("This browser can't save files. Open this page in Chrome or Safari."),
  );
  return false;
}

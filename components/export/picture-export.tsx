import { Download, Share2 } from "lucide-react";
import { useCallback, useState } from "react";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Choices, FieldError } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { messageOf } from "@/lib/common/words";
import type { ExportTheme } from "@/lib/export/palette";
import type { PictureKind } from "./draw-picture";
import { useExportedWeek, usePageTheme } from "./use-exported-week";

const THEMES = { dark: "Dark", light: "Light" };

function Preview({ file }: { file: File }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = (image.src = URL.createObjectURL(file));
      return () => URL.revokeObjectURL(url);
    },
    [file],
  );
  return (
    // eslint-disable-next-line @next/next/no-img-element -- it is made in the browser, so there is nothing to optimise
    <img
      ref={show}
      alt="Your week, as it will be saved"
      className="border-line max-h-[48dvh] max-w-full rounded-xl border"
    />
  );
}

/** The picture is drawn ahead of the tap, since sharing works only straight from a gesture. */
export function PictureExport({ kind }: { kind: PictureKind }) {
  const { fileName, layout, heading, term } = useExportedWeek();
  const week = { layout, heading };
  const [theme, setTheme] = useState(usePageTheme());
  const [failure, setFailure] = useState<string | null>(null);
  const {
    value: file,
    error,
    retry,
  } = useLoaded(term.loading ? null : JSON.stringify([kind, theme, week]), async () => {
    const image = await (await import("./draw-picture")).drawPicture(kind, { ...week, theme });
    return new File([image], `${fileName}-${kind}.png`, { type: image.type });
  });

  function share(files: File[]): void {
    navigator.share({ files }).catch((cause: unknown) => {
      if (!(cause instanceof Error && cause.name === "AbortError"))
        setFailure(`Sharing failed: ${messageOf(cause)}. Save the picture instead.`);
    });
  }

  return (
    <>
      {error ? (
        <Notice kind="error" title="The picture could not be drawn" onRetry={retry}>
          {error}
        </Notice>
      ) : (
        <div
          className={`bg-raised grid place-items-center rounded-2xl p-3 ${kind === "week" ? "min-h-56" : "min-h-[calc(48dvh+1.5rem)]"}`}
        >
          {file ? <Preview file={file} /> : <Loading label="Drawing your week" />}
        </div>
      )}
      <div className="flex flex-wrap items-end gap-2">
        <Choices<ExportTheme>
          label="Theme"
          options={["dark", "light"]}
          value={theme}
          nameOf={(option) => THEMES[option]}
          onChange={setTheme}
        />
        <Button
          variant="primary"
          icon={Download}
          className="ml-auto"
          disabled={!file}
          onClick={() => file && download(file.name, file, file.type)}
        >
          Save PNG
        </Button>
        {file && navigator.canShare?.({ files: [file] }) && (
          <Button icon={Share2} onClick={() => share([file])}>
            Share…
          </Button>
        )}
      </div>
      <FieldError>{failure}</FieldError>
    </>
  );
}

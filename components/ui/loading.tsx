import { LoaderCircle } from "lucide-react";

/** `progress` runs from 0 to 1. */
export function Loading({ label, progress }: { label: string; progress?: number }) {
  return (
    <div role="status" className="text-muted flex flex-col items-center gap-3 py-10 text-center text-sm">
      <LoaderCircle className="text-accent size-6 animate-spin" aria-hidden />
      {label}
      {progress !== undefined && (
        <progress
          aria-label={label}
          value={progress}
          className="bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent h-2 w-48 appearance-none overflow-hidden rounded-full"
        />
      )}
    </div>
  );
}

import { Upload } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Button } from "./button";

interface FileButtonProps {
  /** What kind of file is wanted. */
  label: string;
  accept: string;
  onFile: (file: File) => void;
  children: ReactNode;
}

export function FileButton({ label, accept, onFile, children }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again would fire no change event.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}

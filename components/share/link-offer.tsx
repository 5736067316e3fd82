import { Copy, Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { encode } from "uqr";
import { Button } from "@/components/ui/button";
import { FieldError, TextField } from "@/components/ui/field";
import { hostPath } from "@/lib/common/host";
import { messageOf } from "@/lib/common/words";
import { toast } from "@/lib/student/tab/dispatch";

// What the largest QR code holds, at the lowest error correction.
const MAX_BYTES = 2953;

function QrCode({ url }: { url: string }) {
  if (url.length > MAX_BYTES)
    return <p className="text-muted text-sm">This link is too long for a QR code. Copy it instead.</p>;
  const { data, size } = encode(url, { ecc: "L", border: 4 });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto w-full rounded-2xl bg-white"
      style={{ maxWidth: Math.max(200, size * 3) }}
    >
      <path d={path} fill="black" />
    </svg>
  );
}

interface LinkOfferProps {
  /** Null while it is being made. */
  path: string | null;
  error?: string | null;
  /** For the system's share sheet. */
  title: string;
  /** Words for a chat, which are shared with the link. It then has no QR code. */
  message?: string;
  /** False for a link that stays on this device. */
  hasQrCode?: boolean;
  /** What the link holds. */
  children: ReactNode;
}

/** A link as a QR code and as text, to copy or to share. */
export function LinkOffer({ path, error, title, message, hasQrCode = !message, children }: LinkOfferProps) {
  const [failure, setFailure] = useState<string | null>(null);
  const url = path ? location.origin + hostPath(path) : "";
  const withLink = `${message}\n\nAdd it to your week: ${url}`;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(message ? withLink : url);
      toast(message ? "Message copied" : "Link copied");
    } catch {
      setFailure("Not copied. Press and hold the link to copy it.");
    }
  }

  function share(): void {
    navigator.share(message ? { text: withLink } : { title, url }).catch((error: unknown) => {
      const cancelled = error instanceof Error && error.name === "AbortError";
      if (!cancelled) setFailure(`Sharing failed: ${messageOf(error)}. Copy the link instead.`);
    });
  }

  return (
    <>
      {hasQrCode && (url ? <QrCode url={url} /> : <div className="h-50" />)}
      {message && (
        // A whole date sheet would push the buttons off a phone's screen.
        <p
          tabIndex={0}
          className="bg-raised max-h-44 overflow-y-auto rounded-2xl p-3 text-sm whitespace-pre-line wrap-anywhere"
        >
          {message}
        </p>
      )}
      <TextField label="Link" readOnly value={url} error={error} onFocus={({ target }) => target.select()} />
      {children}
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" icon={Copy} className="flex-1" disabled={!url} onClick={copy}>
          Copy {message ? "message" : "link"}
        </Button>
        {"share" in navigator && (
          <Button icon={Share2} className="flex-1" disabled={!url} onClick={share}>
            Share…
          </Button>
        )}
      </div>
      <FieldError>{failure}</FieldError>
    </>
  );
}

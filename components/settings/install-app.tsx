import { Smartphone } from "lucide-react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { useReadable } from "@/context/use-readable";
import { useLink } from "@/context/user-context";
import { installApp, isAppleHomeScreenCopy } from "@/lib/offline/install";

export function InstallApp() {
  const { ready } = useLink();
  const install = useReadable(installApp);
  if (ready && (isAppleHomeScreenCopy() || matchMedia("(display-mode: standalone)").matches)) return null;
  const isApple = ready && /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;
  return (
    <Panel title="Install the app" aria-label="Install the app" className="space-y-3">
      <p className="text-muted text-sm">
        It then opens from your home screen, with or without a network.
        {!install && !isApple && " In your browser's menu, choose “Install” or “Add to Home screen”."}
      </p>
      {install && (
        <Button variant="primary" icon={Smartphone} onClick={install}>
          Install
        </Button>
      )}
      <Disclosure title="On an iPhone or iPad" open={isApple || undefined}>
        <p>The home-screen copy starts empty: it cannot see what Safari has stored.</p>
        <ol className="list-decimal space-y-1 pl-5">
          <li>If you have electives, edits or files here, tap “Download a backup” above.</li>
          <li>In Safari, tap Share, then “Add to Home Screen”.</li>
          <li>Open the app from the home screen. Choose your batch, or tap More, then “Restore a backup”.</li>
        </ol>
        <p className="text-muted">Links still open in Safari, and later changes stay where you make them.</p>
      </Disclosure>
    </Panel>
  );
}

import { createSignal } from "@/lib/common/signal";

/** Set while the browser offers to install the app: it opens the browser's own question. */
export const installApp = createSignal<(() => void) | null>(null);

/** Chromium makes its offer once, soon after loading, on whichever page is open. */
export function watchForInstallOffer(): () => void {
  function keep(offer: Event): void {
    installApp.set(() => {
      installApp.set(null);
      void (offer as Event & { prompt: () => Promise<unknown> }).prompt();
    });
  }
  window.addEventListener("beforeinstallprompt", keep);
  return () => window.removeEventListener("beforeinstallprompt", keep);
}

/** Only WebKit has `navigator.standalone`, and only there does the installed app have its own storage. */
export const isAppleHomeScreenCopy = (): boolean =>
  "standalone" in navigator && navigator.standalone === true;

import { SunMoon } from "lucide-react";
import { IconButton } from "@/components/ui/button";
import { changeSettings } from "@/lib/storage/stores";
import { announce } from "@/lib/tab/toast";

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (document.documentElement.dataset.theme ?? system) === "dark" ? "light" : "dark";
  changeSettings({ theme: next === system ? "system" : next });
  announce(`The ${next} theme is on.`);
}

export function ThemeSwitch() {
  return <IconButton icon={SunMoon} label="Switch between dark and light" onClick={switchTheme} />;
}

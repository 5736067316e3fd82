import { SunMoon } from "lucide-react";
import { IconButton } from "@/components/ui/button";
import { announce } from "@/components/ui/toast";
import { changeSettings } from "@/lib/storage/stores";

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (document.documentElement.dataset.theme ?? system) === "dark" ? "light" : "dark";
  changeSettings({ theme: next === system ? "system" : next });
  announce(`The ${next} theme is on.`);
}

export function ThemeSwitch() {
  return <IconButton icon={SunMoon} label="Switch between dark and light" onClick={switchTheme} />;
}

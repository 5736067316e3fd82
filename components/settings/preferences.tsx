import { Choices } from "@/components/ui/field";
import { useSettings } from "@/context/user-context";
import { changeSettings } from "@/lib/student/tab/dispatch";

const THEME_NAMES = { system: "Auto", light: "Light", dark: "Dark" };

export function Preferences() {
  const { theme, clock, firstDay } = useSettings();
  return (
    <div className="space-y-4">
      <Choices
        label="Theme"
        options={["system", "light", "dark"] as const}
        value={theme}
        nameOf={(name) => THEME_NAMES[name]}
        onChange={(theme) => changeSettings({ theme })}
      />
      <Choices
        label="Clock"
        options={[12, 24] as const}
        value={clock}
        nameOf={(hours) => `${hours} hours`}
        onChange={(clock) => changeSettings({ clock })}
      />
      <Choices
        label="Week starts on"
        options={["Monday", "Sunday", "Saturday"] as const}
        value={firstDay}
        onChange={(firstDay) => changeSettings({ firstDay })}
      />
    </div>
  );
}

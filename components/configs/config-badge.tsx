import { Bookmark } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { useSession } from "@/context/use-session";
import { useWeek } from "@/context/user-context";
import { configOf } from "@/lib/session/schedules";

/** The name of the config that this week is, and that its changes go into. */
export function ConfigBadge() {
  const { owner, isEarlierChoice } = useWeek();
  const config = useSession((session) => configOf(session, owner.id));
  if (!config || config.automatic || isEarlierChoice) return null;
  return (
    <Badge color="lime" icon={Bookmark}>
      <span className="sr-only">Saved as </span>
      <span className="wrap-anywhere">{config.name}</span>
    </Badge>
  );
}

import clsx from "clsx";
import { Plus } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { Glyph } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";

/** Leads to the page that takes a message, a task or a date sheet. */
export function AddLink({ className }: { className?: string }) {
  return (
    <AppLink data-needs-script to="/add" className={clsx(buttonClass(), className)}>
      <Glyph icon={Plus} className="size-4" />
      Add
    </AppLink>
  );
}

import { Compass } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/page";
import { Frame } from "./frame";
import { renderRequest } from "./rendered";

export const metadata = { title: "No such page" };

export default async function NotFound() {
  return (
    <Frame rendered={await renderRequest()} notFound>
      <EmptyState icon={Compass} title="No such page" heading="h1" text="The link may be cut off.">
        <AppLink to="/" className={buttonClass("primary")}>
          Go to my week
        </AppLink>
      </EmptyState>
    </Frame>
  );
}

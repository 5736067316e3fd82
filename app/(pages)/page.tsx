import { linkMetadata } from "@/app/link-metadata";
import { Home } from "@/components/home/home";

export const generateMetadata = () => linkMetadata("/");

export default function WeekPage() {
  return <Home />;
}

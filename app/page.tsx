import { Home } from "@/components/home/home";
import { linkMetadata } from "./link-metadata";

export const generateMetadata = () => linkMetadata("/");

export default function WeekPage() {
  return <Home />;
}

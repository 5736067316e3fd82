import { Home } from "@/components/home/home";

export default function WeekPage() {
  return <Home />;
}

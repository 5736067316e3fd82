import { Planner } from "@/components/planner/planner";

export const metadata = { title: "Elective planner" };

export default function PlannerPage() {
  return <Planner />;
}

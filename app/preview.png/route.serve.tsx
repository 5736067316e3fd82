import { drawPreview } from "@/app/preview";
import { route } from "@/lib/api/respond";

export const GET = route(drawPreview);

"use client";

import { TriangleAlert } from "lucide-react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function PageError({ error }: { error: Error }) {
  return (
    <EmptyState
      icon={TriangleAlert}
      title="This page stopped working"
      heading="h1"
      text={`Your schedule is safe, and a reload usually helps. The cause: ${error.message}`}
    >
      <Button variant="primary" onClick={() => location.reload()}>
        Reload
      </Button>
    </EmptyState>
  );
}

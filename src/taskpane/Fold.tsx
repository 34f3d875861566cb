import { AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

/** A section of an Accordion. Its content exists only while it is open. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <AccordionItem value={title}>
      <AccordionHeader as="h2" size="small">
        {title}
      </AccordionHeader>
      <AccordionPanel className="fold">{children}</AccordionPanel>
    </AccordionItem>
  );
}

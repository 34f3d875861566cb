import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

interface Props {
  readonly label: string;
  readonly onClosed: () => void;
  readonly children: (close: () => void) => ReactNode;
}

/** Covers the page. The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
export function Overlay({ label, onClosed, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="map-overlay" aria-label={label} onClose={onClosed}>
      {children(() => dialog.current?.close())}
    </dialog>
  );
}

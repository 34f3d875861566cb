import { lazy, Suspense, type ComponentType, type ReactElement } from "react";
import { useServices } from "./services.ts";

function Unavailable(): ReactElement {
  return <p className="notice error">{useServices().m.pane.notLoaded}</p>;
}

/** A component that stays out of the first load. If it cannot be fetched, the pane says so and goes on. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactElement {
  const Loaded = lazy(async () => {
    const Part = await load().catch(() => Unavailable);
    return { default: ({ props }: { props: Props }) => <Part {...props} /> };
  });
  return (props) => (
    <Suspense>
      <Loaded props={props} />
    </Suspense>
  );
}

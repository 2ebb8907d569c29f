// Which of the page's two views is shown. It is in the address, so that links and "Back" work.
export const VIEWS = ["allocate", "simulate"] as const;
export type View = (typeof VIEWS)[number];

export function viewInAddress(): View {
  return VIEWS.find((view) => location.hash === `#${view}`) ?? "allocate";
}

export function showView(view: View): void {
  location.hash = view;
}

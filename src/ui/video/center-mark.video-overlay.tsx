import type { LayerSlot } from '../slots';
import { type DrawOverlay, OverlayCanvas } from './overlay-canvas';

const [GAP, REACH] = [5, 16];

const draw: DrawOverlay = (context, view) => {
  const [x, y] = view.toScreen(0.5, 0.5);
  for (const side of [-1, 1]) {
    context.moveTo(x + side * GAP, y);
    context.lineTo(x + side * REACH, y);
    context.moveTo(x, y + side * GAP);
    context.lineTo(x, y + side * REACH);
  }
  Object.assign(context, { strokeStyle: 'black', lineWidth: 3.5 }).stroke();
  Object.assign(context, { strokeStyle: 'white', lineWidth: 1.5 }).stroke();
};

export default {
  id: 'center-mark',
  label: 'Frame centre',
  order: 0,
  visibility: 'off',
  Component: () => <OverlayCanvas draw={draw} />,
} satisfies LayerSlot;

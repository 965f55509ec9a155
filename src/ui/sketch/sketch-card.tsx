import { X } from 'lucide-react';
import { cancelSketch, canFinishSketch, finishSketch, useSketch } from '../../store/map/sketch';
import { Button, IconButton } from '../kit/button';
import { pointsWithCursor } from './draw-sketch';
import { ToolCard } from './tool-card';

const START = 'Click the map or the picture, or use the arrow keys and Enter.';
const GO_ON = 'Click the next point. Backspace takes one back.';
const FINISH = 'Add more points, or double-click to finish.';

export function SketchCard({ onPicture }: { onPicture?: boolean }) {
  const sketch = useSketch();
  const { tool, points } = sketch;
  if (!tool) return null;
  const canFinish = canFinishSketch(sketch);
  const drawn = pointsWithCursor(sketch);
  return (
    <ToolCard
      title={tool.label}
      result={drawn.length > 1 ? tool.describe?.(drawn) : undefined}
      hint={canFinish ? FINISH : points.length > 0 ? GO_ON : START}
      onPicture={onPicture}
    >
      {canFinish && (
        <Button size="small" variant="primary" onClick={finishSketch}>
          Finish
        </Button>
      )}
      <IconButton icon={X} size="small" label="Cancel" keys="Escape" onClick={cancelSketch} />
    </ToolCard>
  );
}

export const loadWorkspace = () => import('./workspace');
export const loadMap = () => import('../map/map-panel');

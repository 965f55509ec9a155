export class Mission {
  revision = 0;
}

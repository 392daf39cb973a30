import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const treeView: View = {
  name: 'tree',
  title: 'Tree',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

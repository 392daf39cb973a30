import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const shrinkageView: View = {
  name: 'shrinkage',
  title: 'Shrinkage',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

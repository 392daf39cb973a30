import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const qbfView: View = {
  name: 'qbf',
  title: 'QBF',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const countView: View = {
  name: 'count',
  title: 'Count',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

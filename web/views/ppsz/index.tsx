import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const ppszView: View = {
  name: 'ppsz',
  title: 'PPSZ',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

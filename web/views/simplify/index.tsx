import { Notice } from '../../ui/index.ts';
import type { View } from '../view.ts';

export const simplifyView: View = {
  name: 'simplify',
  title: 'Simplify',
  options: [],
  position: [],
  Body: () => <Notice>This view is not built yet.</Notice>,
};

import { type Picture, printed } from '../../wasm/panels/index.ts';
import { ExportMenu } from './export-menu.tsx';

/** Export, for a picture that the page sets as HTML, such as a board. */
export const PictureExport = ({ picture }: { picture: Picture }) => (
  <ExportMenu name={picture.name} scene={() => printed(picture)} dot={false} more={[]} />
);

import accessories from './accessories.json';
import men from './men.json';
import women from './women.json';

/** One product of the demo shop. It has a variant for each colour and size. */
export interface Style {
  sku: string;
  name: string;
  category: string;
  price: number;
  specialPrice?: number;
  isNew?: boolean;
  colours: string[];
  sizes: string[];
  materials: string[];
  fit?: string;
  summary: string;
  details: string[];
}

export const STYLES: Style[] = [...women, ...men, ...accessories];

export function stylePicture(sku: string, view: string): string {
  return `${sku}-${view}.webp`.toLowerCase();
}

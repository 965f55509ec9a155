import styles from './export.module.css';
import { PRODUCTS, type Product } from './products';

interface ProductChoiceProps {
  possible: Product[];
  chosen: Product;
  onChoose(product: Product): void;
}

export function ProductChoice({ possible, chosen, onChoose }: ProductChoiceProps) {
  return (
    <div role="radiogroup" aria-label="What to export" className={styles.products}>
      {PRODUCTS.map((product) => {
        const disabled = !possible.includes(product);
        return (
          <label key={product.id}>
            <input
              type="radio"
              name="product"
              checked={product === chosen}
              disabled={disabled}
              onChange={() => onChoose(product)}
            />
            <product.icon aria-hidden />
            <strong>{product.label}</strong>
            <span>
              {disabled ? `There is no ${product.needs === 'video' ? 'video' : 'KLV'}` : product.description}
            </span>
          </label>
        );
      })}
    </div>
  );
}

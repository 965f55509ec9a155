import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../formats/problem';
import { notify } from '../../store/notices';
import { Button } from './button';
import { EmptyState, Panel } from './panel';

interface ErrorBoundaryProps {
  /** Follows "The", as in `map` or `Health tab`. */
  name: string;
  /** For a part with no room for a message: it goes blank, and a notice explains. */
  compact?: boolean;
  children: ReactNode;
}

/** How Chromium, Firefox, Safari and Vite say that code which loads on need did not arrive. */
const NOT_LOADED = /dynamically imported module|importing a module script|unable to preload/i;

/** Keeps one part's failure, or its wait for code that loads on need, from taking the rest of the screen with it. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown) {
    const { title, advice, remedy } = this.explain(messageOf(error));
    if (this.props.compact) notify('error', `${title}. ${advice}`, remedy);
  }

  override render() {
    const { failure } = this.state;
    if (failure === null) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.compact) return null;
    const { title, advice, remedy } = this.explain(failure);
    return (
      <Panel role="alert">
        <EmptyState
          icon={TriangleAlert}
          title={title}
          action={<Button onClick={remedy.run}>{remedy.label}</Button>}
        >
          {advice}
        </EmptyState>
      </Panel>
    );
  }

  private explain(failure: string) {
    // A failed import is remembered for the life of the page, so trying again would be in vain.
    if (NOT_LOADED.test(failure)) {
      return {
        title: `The ${this.props.name} could not be loaded`,
        advice: 'The connection was lost, or Groundtrack has been updated since this page was opened.',
        remedy: { label: 'Reload the page', run: () => location.reload() },
      };
    }
    return {
      title: `The ${this.props.name} stopped`,
      advice: `${failure.replace(/\.$/, '')}. If it happens again, reload the page.`,
      remedy: { label: 'Try again', run: () => this.setState({ failure: null }) },
    };
  }
}

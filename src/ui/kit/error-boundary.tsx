import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../formats/problem';
import { notify } from '../../store/notices';
import { Button } from './button';
import { EmptyState } from './panel';

interface ErrorBoundaryProps {
  /** Follows "The", as in `map` or `Health tab`. */
  name: string;
  /** For a part with no room for a message: it goes blank, and a notice explains. */
  compact?: boolean;
  children: ReactNode;
}

/** Keeps one part's failure, or its wait for code that loads on need, from taking the rest of the screen with it. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  private readonly retry = () => this.setState({ failure: null });

  override componentDidCatch(error: unknown) {
    const { name, compact } = this.props;
    if (compact)
      notify('error', `The ${name} stopped: ${messageOf(error)}`, { label: 'Try again', run: this.retry });
  }

  override render() {
    const { name, compact, children } = this.props;
    if (this.state.failure === null) return <Suspense>{children}</Suspense>;
    if (compact) return null;
    return (
      <EmptyState
        icon={TriangleAlert}
        title={`The ${name} stopped`}
        action={<Button onClick={this.retry}>Try again</Button>}
      >
        {this.state.failure.replace(/\.$/, '')}. If it happens again, reload the page.
      </EmptyState>
    );
  }
}

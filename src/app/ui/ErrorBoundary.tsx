// Keeps a crash inside one panel, and offers the playground for download.
import { Component } from "react";
import type { ReactNode } from "react";
import { messageOf } from "../../types/wording";
import { useActions } from "./contexts";

interface State {
  crash?: string;
}

function DownloadButton(): ReactNode {
  return (
    <button className="button" onClick={useActions().savePlayground}>
      Download the playground
    </button>
  );
}

export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { crash: messageOf(thrown) };
  }

  override render(): ReactNode {
    if (this.state.crash === undefined) return this.props.children;
    return (
      <div className="empty stack" role="alert">
        <p>This panel stopped working, and your playground is unharmed.</p>
        <code translate="no" className="message">
          {this.state.crash}
        </code>
        <div className="row wrap">
          <DownloadButton />
          <button className="button" onClick={() => this.setState({ crash: undefined })}>
            Try again
          </button>
        </div>
      </div>
    );
  }
}

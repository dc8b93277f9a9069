package linework.app.rpc;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import linework.base.command.Refusal;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The ways in which a request fails. */
public final class Errors {
  private Errors() {}

  /** The client asked wrongly. */
  public static ResponseErrorException invalidParams(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** What the client is told of a failure. The details of a bug go to the log alone. */
  public static ResponseError describe(Throwable failure) {
    // LSP4J's interfaces throw this from each method that is not overridden.
    return failure instanceof UnsupportedOperationException
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "Linework does not offer this method.", null)
        : describeCause(failure);
  }

  private static ResponseError describeCause(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
      return describeCause(cause);
    }
    if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (failure instanceof Refusal refusal) {
      var code =
          refusal.isBadArgument()
              ? ResponseErrorCode.InvalidParams
              : ResponseErrorCode.RequestFailed;
      return new ResponseError(code, refusal.getMessage(), null);
    }
    if (isCancellation(failure)) {
      return new ResponseError(
          ResponseErrorCode.RequestCancelled, "The request was cancelled.", null);
    }
    if (failure instanceof OutOfMemoryError) {
      return new ResponseError(
          ResponseErrorCode.RequestFailed,
          "The language server has too little memory for this. Shorten the file, or close other large ones.",
          null);
    }
    failure.printStackTrace();
    return new ResponseError(
        ResponseErrorCode.InternalError,
        "Linework could not answer, because of a bug of its own. Its log has the details.",
        null);
  }

  static boolean isCancellation(Throwable failure) {
    return failure instanceof CancellationException || failure instanceof InterruptedException;
  }
}

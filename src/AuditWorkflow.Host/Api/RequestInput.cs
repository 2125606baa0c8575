using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace AuditWorkflow.Host.Api;

internal static class RequestInput
{
    private const long MostJsonBytes = 32 << 20, MostFileBytes = 1L << 30;

    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request) => JsonInput.Read<T>(await request.BufferAsync(MostJsonBytes));

    /// <summary>The body, or the first file of a form, where it can be read more than once.</summary>
    public static async Task<Stream> ReadFileAsync(this HttpRequest request)
    {
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) != true)
        {
            return await request.BufferAsync(MostFileBytes);
        }

        request.Limit(MostFileBytes);
        IFormCollection form = await request.ReadFormAsync(new FormOptions { MultipartBodyLengthLimit = MostFileBytes }, request.HttpContext.RequestAborted);
        return form.Files is [var file, ..] ? file.OpenReadStream() : throw new BadInputException(new Problem("The form has no file."));
    }

    /// <summary>Goes by the content too, because tools such as curl label every body as a form.</summary>
    public static bool IsJson(this HttpRequest request, Stream body)
    {
        int first = body.ReadByte();
        body.Position = 0;
        return request.HasJsonContentType() || first is '{' or '[';
    }

    public static T? Choice<T>(string? word, string field)
        where T : struct, Enum => string.IsNullOrEmpty(word)
            ? null
            : Vocabulary.Find<T>(word) ?? throw new BadInputException(new Problem(Vocabulary.MustBeOneOf<T>(), field));

    /// <summary>More than the most is not an error: the page is cut there, and its <c>next</c> leads on.</summary>
    public static int PageSize(int? asked, int usual, int most, string field = "limit") =>
        asked < 1 ? throw new BadInputException(new Problem("Must be 1 or more.", field)) : Math.Min(asked ?? usual, most);

    private static void Limit(this HttpRequest request, long bytes) =>
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = bytes;

    private static async Task<Stream> BufferAsync(this HttpRequest request, long most)
    {
        request.Limit(most);
        request.EnableBuffering(bufferThreshold: 1 << 20);
        await request.Body.DrainAsync(request.HttpContext.RequestAborted);
        request.Body.Position = 0;
        return request.Body;
    }
}
